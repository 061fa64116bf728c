// Writes the paper template for notching one tube to sit on another.

#include "cut.hpp"
#include "sheet.hpp"
#include "wrap.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

namespace {

using namespace example;

constexpr const char* usage =
    R"(Usage: notch --branch MM --main MM [--angle DEGREES] [--offset MM] [--svg out.svg]

Writes a true-scale template to wrap round a branch tube. Cut along its curve, and the end of the
branch sits on the main tube. The curve is that of the two outer surfaces.

  --branch MM      outside diameter of the tube to be cut
  --main MM        outside diameter of the tube it sits on; at least the branch's
  --angle DEGREES  between the two axes, on the side of the 0 degree mark (default: 90)
  --offset MM      distance between the axes; positive moves the main tube towards the
                   90 degree mark (default: 0)
  --svg out.svg    where to write (default: notch.svg)
  --help           show this text

Example: notch --branch 32 --main 48 --angle 60 --offset 4

Print at 100% and measure the two rulers on the sheet.
Exit status: 0 on success, 2 on failure.
)";

using Flags = std::map<std::string, std::string>;

Flags parse_flags(const std::vector<std::string>& args) {
    const std::vector<std::string> known{"--branch", "--main", "--angle", "--offset", "--svg"};
    Flags flags;
    for (std::size_t i = 0; i < args.size(); i += 2) {
        if (std::find(known.begin(), known.end(), args[i]) == known.end()) {
            throw std::runtime_error("unexpected argument " + args[i] + "; see --help");
        }
        if (i + 1 == args.size() || args[i + 1].rfind("--", 0) == 0) {
            throw std::runtime_error(args[i] + " needs a value");
        }
        if (!flags.emplace(args[i], args[i + 1]).second) {
            throw std::runtime_error(args[i] + " is given twice");
        }
    }
    return flags;
}

double number(const Flags& flags, const std::string& flag, std::optional<double> fallback = {}) {
    if (flags.count(flag) == 0) {
        return fallback ? *fallback : throw std::runtime_error(flag + " is required; see --help");
    }
    const std::string& text = flags.at(flag);
    const char* last = text.data() + text.size();
    double value = 0;
    const std::from_chars_result result = std::from_chars(text.data(), last, value);
    if (result.ec != std::errc() || result.ptr != last || !std::isfinite(value)) {
        throw std::runtime_error(flag + " needs a plain number such as 25.4, not \"" + text + '"');
    }
    return value;
}

void run(const Flags& flags) {
    const Joint joint{number(flags, "--branch"), number(flags, "--main"),
                      number(flags, "--angle", 90), number(flags, "--offset", 0)};
    const std::string path = flags.count("--svg") > 0 ? flags.at("--svg") : "notch.svg";
    const Cut cut = find_cut(joint);
    write_file(path, wrap_template(joint, cut));
    std::printf("Length of the wrap: %.2f mm\n", cut.marks.back().x);
    std::printf("Depth of the notch: %.2f mm\n", cut.highest - cut.lowest);
    std::printf("Template: %s\n", path.c_str());
}

} // namespace

int main(int argc, char** argv) {
    try {
        const std::vector<std::string> args(argv + 1, argv + argc);
        if (args.empty()) {
            std::fputs(usage, stderr);
            return 2;
        }
        if (std::find(args.begin(), args.end(), "--help") != args.end()) {
            std::fputs(usage, stdout);
        } else {
            run(parse_flags(args));
        }
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "notch: %s\n", error.what());
        return 2;
    }
}
