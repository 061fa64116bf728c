/// Checks that a call of the C interface is refused and writes nothing.
#pragma once

#include <arcquad.h>
#include <doctest/doctest.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <string>

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr std::size_t batch_size = 37;
inline constexpr std::size_t too_many = AQ_MAX_POINTS + 1;

/// Patterned memory that passes as an output of any type.
class Output {
public:
    Output() { words_.fill(pattern); }

    template <class T>
    operator T*() {
        return reinterpret_cast<T*>(words_.data());
    }
    [[nodiscard]] bool untouched() const { return words_ == Output().words_; }

private:
    static constexpr std::uint64_t pattern = 0xa5a5'a5a5'a5a5'a5a5;
    std::array<std::uint64_t, 2 * batch_size> words_{};
};

/// Whether `function(inputs..., output)` returns `expected` and leaves the output as it was.
template <class Function, class... Inputs>
bool refuses(aq_status expected, Function function, Inputs... inputs) {
    Output out;
    const aq_status status = function(inputs..., out);
    if (status != expected) {
        MESSAGE("returned: ", std::string(aq_status_message(status)));
    }
    return status == expected && out.untouched();
}

/// Whether `edit(value, inputs...)` returns `expected` and leaves the value as it was.
template <class Edit, class Value, class... Inputs>
bool refuses_edit(aq_status expected, Edit edit, const Value& original, Inputs... inputs) {
    Value edited = original;
    const auto bytes = [](const Value& value) { return reinterpret_cast<const char*>(&value); };
    return edit(&edited, inputs...) == expected &&
           std::memcmp(bytes(edited), bytes(original), sizeof edited) == 0;
}
