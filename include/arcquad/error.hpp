/// How a refused call is reported: as a thrown Error, or in a Status that the caller passes.
#pragma once

#include "../arcquad.h"

#include <array>
#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <optional>

/// Marks the overload of an edit that a temporary, such as spline[0], selects.
#define ARCQUAD_EDITS_A_TEMPORARY                                                                  \
    [[deprecated("this edits a temporary copy, and the edit is lost: keep the copy in a "          \
                 "variable")]]

namespace arcquad {

/// Thrown by a refused call that was given no Status.
class Error : public std::exception {
public:
    explicit Error(aq_status status, std::optional<std::size_t> index = {}) noexcept
        : status_(status), index_(index) {}

    /// The cause, such as AQ_COLLINEAR_POINTS.
    [[nodiscard]] aq_status status() const noexcept { return status_; }
    /// The point, arc or byte of the input that is at fault, if one is.
    [[nodiscard]] std::optional<std::size_t> index() const noexcept { return index_; }
    /// The cause as a sentence.
    [[nodiscard]] const char* what() const noexcept override { return aq_status_message(status_); }

private:
    aq_status status_;
    std::optional<std::size_t> index_;
};

/// The alternative to exceptions: every call that can fail takes a Status as an optional last
/// argument. A refused call then changes nothing, and returns zeros, an empty list, or a value that
/// later calls refuse. The first failure is kept, so one check serves a run of calls:
///
///     arcquad::Status status;
///     auto arc = arcquad::Arc::create_with_third_point(start, end, between, status);
///     auto foot = arc.project_point(query, status);
///     if (!status.ok()) std::puts(status.message());
///
/// Under -fno-exceptions, a refused call that was given no Status prints the cause and aborts.
class Status {
public:
    Status() = default;
    explicit Status(aq_status code, std::optional<std::size_t> index = {}) noexcept
        : code_(code), index_(index) {}

    /// Whether every call so far has succeeded.
    [[nodiscard]] bool ok() const noexcept { return code_ == AQ_OK; }
    /// The cause of the first failure, or AQ_OK.
    [[nodiscard]] aq_status code() const noexcept { return code_; }
    /// That cause as a sentence.
    [[nodiscard]] const char* message() const noexcept { return aq_status_message(code_); }
    /// The point, arc or byte of the input that was at fault, if one was.
    [[nodiscard]] std::optional<std::size_t> index() const noexcept { return index_; }
    /// Forgets the failure.
    void clear() noexcept { *this = Status(); }

private:
    aq_status code_ = AQ_OK;
    std::optional<std::size_t> index_;
};

namespace detail {

// The namespace becomes part of the symbol of every function that takes an OnError. So a program
// may mix files built with and without exceptions, and the linker keeps both kinds of call.
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
inline namespace with_exceptions {

[[noreturn]] inline void fail(aq_status code, std::optional<std::size_t> index) {
    throw Error(code, index);
}
#else
inline namespace without_exceptions {

[[noreturn]] inline void fail(aq_status code, std::optional<std::size_t> index) {
    static_cast<void>(std::fprintf(stderr, "arcquad: %s\n", aq_status_message(code)));
    if (index) {
        static_cast<void>(std::fprintf(stderr, "arcquad: at index %zu\n", *index));
    }
    std::abort();
}
#endif

/// The last parameter of every call that can fail: a Status, or nothing.
class OnError {
public:
    OnError() = default;
    OnError(Status& status) noexcept : status_(&status) {}

    /// Reports `code` if it is a failure.
    void check(aq_status code, std::optional<std::size_t> index = {}) const {
        if (code == AQ_OK) {
            return;
        }
        if (status_ == nullptr) {
            fail(code, index);
        }
        if (status_->ok()) {
            *status_ = Status(code, index);
        }
    }

    /// Calls a C function whose last parameter is its one output, and returns that output.
    template <class Output, class Function, class... Inputs>
    [[nodiscard]] Output get(Function function, Inputs... inputs) const {
        Output output; // Zeroed only on failure: clearing a whole arc is slow beside creating one.
        const aq_status code = function(inputs..., &output);
        if (code != AQ_OK) {
            check(code);
            output = Output{};
        }
        return output;
    }

    /// The same for an output of `Count` values of type Raw, each returned as a T.
    template <class T, class Raw, std::size_t Count, class Function, class... Inputs>
    [[nodiscard]] std::array<T, Count> get_array(Function function, Inputs... inputs) const {
        std::array<Raw, Count> raw{};
        check(function(inputs..., raw.data()));
        std::array<T, Count> items;
        for (std::size_t i = 0; i < Count; ++i) {
            items[i] = T(raw[i]);
        }
        return items;
    }

private:
    Status* status_ = nullptr;
};

} // namespace with_exceptions, without_exceptions
} // namespace detail
} // namespace arcquad
