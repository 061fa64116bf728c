#include "flags.hpp"

#include "text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <exception>
#include <filesystem>
#include <stdexcept>
#include <system_error>

namespace example {
namespace {

bool is_flag(const std::string& arg) {
    return starts_with(arg, "--");
}

bool asks_for_help(const std::string& arg) {
    return arg == "--help" || arg == "-h";
}

} // namespace

Flags::Flags(const Syntax& syntax, const std::vector<std::string>& args) {
    for (std::size_t i = 0; i < args.size(); ++i) {
        const std::size_t equals = is_flag(args[i]) ? args[i].find('=') : std::string::npos;
        const bool has_value = equals != std::string::npos;
        const std::string arg = args[i].substr(0, equals);
        const bool wants_value = syntax.with_value.count(arg) > 0;
        if (wants_value || syntax.switches.count(arg) > 0) {
            std::string value = has_value ? args[i].substr(equals + 1) : "";
            if (wants_value && !has_value && i + 1 < args.size() && !is_flag(args[i + 1])) {
                value = args[++i];
            }
            if (wants_value ? value.empty() : has_value) {
                throw std::runtime_error(arg +
                                         (wants_value ? " needs a value" : " takes no value"));
            }
            if (!values_.emplace(arg, value).second) {
                throw std::runtime_error(arg + " is given twice");
            }
        } else if (syntax.takes_file && !file_ && (arg == "-" || !starts_with(arg, "-"))) {
            file_ = arg;
        } else {
            throw std::runtime_error("unexpected argument " + arg + "; see --help");
        }
    }
}

std::optional<std::string> Flags::text(const std::string& flag) const {
    return has(flag) ? std::optional(values_.at(flag)) : std::nullopt;
}

std::optional<double> Flags::number(const std::string& flag) const {
    return has(flag) ? std::optional(required_number(flag)) : std::nullopt;
}

double Flags::required_number(const std::string& flag) const {
    if (!has(flag)) {
        throw std::runtime_error(flag + " is required; see --help");
    }
    const std::string& given = values_.at(flag);
    const char* last = given.data() + given.size();
    double value = 0;
    const std::from_chars_result result = std::from_chars(given.data(), last, value);
    if (result.ec != std::errc() || result.ptr != last || !std::isfinite(value)) {
        throw std::runtime_error(flag + " needs a plain number such as 25.4, not \"" + given + '"');
    }
    return value;
}

int run_program(const char* name, const char* usage, const Syntax& syntax,
                const std::vector<std::string>& args, void (*run)(const Flags&)) {
    try {
        if (std::any_of(args.begin(), args.end(), asks_for_help)) {
            std::fputs(usage, stdout);
        } else {
            run(Flags(syntax, args));
        }
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s: %s\n", name, error.what());
        return 2;
    }
}

bool is_same_file(const std::string& a, const std::string& b) {
    namespace fs = std::filesystem;
    std::error_code missing_file;
    return fs::equivalent(a, b, missing_file) ||
           fs::absolute(a).lexically_normal() == fs::absolute(b).lexically_normal();
}

} // namespace example
