#include "sheet.hpp"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iomanip>
#include <locale>
#include <random>
#include <sstream>
#include <system_error>

namespace example {
namespace {

std::error_code write_in_place(const std::filesystem::path& path, const std::string& bytes) {
    std::ofstream file(path, std::ios::binary);
    file << bytes;
    file.close();
    return file ? std::error_code() : std::error_code(errno, std::generic_category());
}

/// The file that is replaced: a link is followed, and stays.
std::filesystem::path target_of(const std::string& path) {
    return std::filesystem::exists(path) ? std::filesystem::canonical(path)
                                         : std::filesystem::path(path);
}

std::filesystem::path draft_beside(const std::filesystem::path& target) {
    return target.string() + ".part" + std::to_string(std::random_device()());
}

} // namespace

Sheet::Sheet(Vec2 size, const std::string& unit, int decimals) : decimals_(decimals) {
    const std::string width = number(size.x);
    const std::string height = number(size.y);
    svg_ = "<svg xmlns='http://www.w3.org/2000/svg' width='" + width + unit + "' height='" +
           height + unit + "' viewBox='0 0 " + width + " " + height + "'>\n" +
           "<rect width='100%' height='100%' fill='white'/>\n"
           "<g fill='none' stroke-linejoin='round' font-family='sans-serif'>\n";
}

void Sheet::add_path(const std::vector<Polyline>& polylines, const std::string& style) {
    std::string steps;
    for (const Polyline& polyline : polylines) {
        char separator = 'M';
        for (const Vec2 p : polyline) {
            steps += separator + number(p.x) + ',' + number(p.y);
            separator = ' ';
        }
    }
    if (!steps.empty()) {
        svg_ += "<path " + style + " d='" + steps + "'/>\n";
    }
}

void Sheet::add_dot(Vec2 center, double radius, const std::string& style) {
    svg_ += "<circle " + style + " cx='" + number(center.x) + "' cy='" + number(center.y) +
            "' r='" + number(radius) + "'/>\n";
}

void Sheet::add_text(Vec2 at, double size, const std::string& text, const std::string& style) {
    svg_ += "<text fill='#222' font-size='" + number(size) + "' x='" + number(at.x) + "' y='" +
            number(at.y) + "' " + style + ">" + escaped(text) + "</text>\n";
}

std::string Sheet::to_svg() const {
    return svg_ + "</g>\n</svg>\n";
}

std::string Sheet::number(double value) const {
    std::string digits = fixed(value, decimals_);
    if (decimals_ > 0) {
        digits.erase(digits.find_last_not_of('0') + 1);
        digits.erase(digits.find_last_not_of('.') + 1);
    }
    return digits;
}

std::string fixed(double value, int decimals) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

std::string escaped(const std::string& text) {
    std::string result;
    for (const char c : text) {
        result += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
    }
    return result;
}

void check_writable(const std::string& path) {
    namespace fs = std::filesystem;
    std::error_code unknown;
    const fs::file_status old = fs::status(path, unknown);
    std::error_code error;
    if (fs::is_directory(old)) {
        error = std::make_error_code(std::errc::is_a_directory);
    } else if (fs::is_regular_file(old) &&
               ((old.permissions() & fs::perms::owner_write) == fs::perms::none ||
                !std::ofstream(path, std::ios::app))) {
        // A rename would replace it all the same.
        throw std::system_error(std::make_error_code(std::errc::permission_denied),
                                "cannot write " + path + ", which is read-only");
    } else if (!fs::is_other(old)) {
        const fs::path draft = draft_beside(target_of(path));
        error = write_in_place(draft, "");
        fs::remove(draft, unknown);
    }
    if (error) {
        throw std::system_error(error, "cannot write " + path);
    }
}

void write_file(const std::string& path, const std::string& bytes) {
    check_writable(path);
    namespace fs = std::filesystem;
    std::error_code error;
    const fs::file_status old = fs::status(path, error);
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        error = write_in_place(path, bytes); // a pipe or a device must not be replaced
    } else {
        const fs::path target = target_of(path);
        const fs::path draft = draft_beside(target);
        error = write_in_place(draft, bytes);
        if (!error && fs::exists(old)) {
            fs::permissions(draft, old.permissions(), error);
        }
        if (!error) {
            fs::rename(draft, target, error);
        }
        std::error_code already_gone;
        fs::remove(draft, already_gone);
    }
    if (error) {
        throw std::system_error(error, "cannot write " + path);
    }
}

} // namespace example
