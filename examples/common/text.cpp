#include "text.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <stdexcept>
#include <system_error>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace example {
namespace {

std::FILE* binary_stdin() {
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
#endif
    return stdin;
}

} // namespace

std::string read_file(const std::string& path) {
    std::FILE* file = path == "-" ? binary_stdin() : std::fopen(path.c_str(), "rb");
    if (file == nullptr) {
        throw std::system_error(errno, std::generic_category(), "cannot read " + path);
    }
    std::string bytes;
    std::array<char, 4096> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
        bytes.append(block.data(), count);
    }
    const int error = std::ferror(file) != 0 ? errno : 0;
    if (file != stdin) {
        std::fclose(file);
    }
    if (error != 0) {
        throw std::system_error(error, std::generic_category(), "cannot read " + input_name(path));
    }
    return bytes;
}

std::string input_name(const std::string& path) {
    return path == "-" ? "standard input" : path;
}

std::string decode(std::string_view bytes) {
    const bool little_endian = starts_with(bytes, "\xFF\xFE");
    if (!little_endian && !starts_with(bytes, "\xFE\xFF")) {
        return std::string(bytes.substr(starts_with(bytes, "\xEF\xBB\xBF") ? 3 : 0));
    }
    if (bytes.size() % 2 != 0) {
        throw std::runtime_error("the UTF-16 text ends in half a character");
    }
    std::string text;
    for (std::size_t i = 2; i < bytes.size(); i += 2) {
        const char low = bytes[little_endian ? i : i + 1];
        const char high = bytes[little_endian ? i + 1 : i];
        const bool is_minus = high == 0x22 && low == 0x12;
        text += high == 0 ? low : is_minus ? '-' : '?';
    }
    return text;
}

bool starts_with(std::string_view text, std::string_view prefix) {
    return text.substr(0, prefix.size()) == prefix;
}

bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices) {
    return std::find(choices.begin(), choices.end(), text) != choices.end();
}

std::string_view trim(std::string_view text, std::string_view padding) {
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::string shown(text.substr(0, longest));
    std::replace_if(
        shown.begin(), shown.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
    return '"' + shown + (text.size() > longest ? "...\"" : "\"");
}

std::string at_line(std::size_t line, const std::string& remark) {
    return "line " + std::to_string(line) + ": " + remark;
}

void warn(const std::string& warning) {
    std::fprintf(stderr, "Warning: %s\n", warning.c_str());
}

void fail(std::size_t line, const std::string& complaint) {
    throw std::runtime_error(at_line(line, complaint));
}

} // namespace example
