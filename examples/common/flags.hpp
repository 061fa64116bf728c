// Reads a command line, and turns a program's failure into a message and an exit status.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace example {

/// What a program accepts beside --help and -h. A value follows its flag after a space or "=".
struct Syntax {
    std::set<std::string> with_value;
    std::set<std::string> switches;
    bool takes_file;
};

/// Every complaint is a std::runtime_error that names the flag.
class Flags {
public:
    Flags(const Syntax& syntax, const std::vector<std::string>& args);

    [[nodiscard]] const std::optional<std::string>& file() const { return file_; }
    [[nodiscard]] bool has(const std::string& flag) const { return values_.count(flag) > 0; }
    [[nodiscard]] std::optional<std::string> text(const std::string& flag) const;
    [[nodiscard]] std::optional<double> number(const std::string& flag) const;
    [[nodiscard]] double required_number(const std::string& flag) const;

private:
    std::map<std::string, std::string> values_;
    std::optional<std::string> file_;
};

/// Answers --help or calls `run`. Returns the exit status: 0, or 2 after a message.
int run_program(const char* name, const char* usage, const Syntax& syntax,
                const std::vector<std::string>& args, void (*run)(const Flags&));

/// Whether two paths name one file, which need not exist yet.
bool is_same_file(const std::string& a, const std::string& b);

} // namespace example
