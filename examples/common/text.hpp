// Reads a text file in any usual encoding, and words complaints about its lines.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

namespace example {

/// The minus sign of word processors and web pages, U+2212, in UTF-8.
inline constexpr std::string_view typeset_minus = "\xE2\x88\x92";

/// The bytes of a file, or of standard input for "-". Throws std::system_error.
std::string read_file(const std::string& path);

/// What a message calls the input at `path`.
std::string input_name(const std::string& path);

/// Drops a byte-order mark and narrows UTF-16. Only ASCII and the minus sign have a meaning here,
/// so the rest of UTF-16 becomes '?'.
std::string decode(std::string_view bytes);

bool starts_with(std::string_view text, std::string_view prefix);
bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices);
std::string_view trim(std::string_view text, std::string_view padding = " \t");
std::string lower_case(std::string_view text);

/// Input as a message may show it: short, printable and in quotes.
std::string excerpt(std::string_view text);

/// A remark with the number of its line before it.
std::string at_line(std::size_t line, const std::string& remark);

/// Prints a warning to stderr.
void warn(const std::string& warning);

/// Throws a remark on a line as a std::runtime_error.
[[noreturn]] void fail(std::size_t line, const std::string& complaint);

} // namespace example
