#include "with_exceptions.hpp"

aq_status status_thrown_by_length(const arcquad::Arc& arc) {
    try {
        static_cast<void>(arc.length());
    } catch (const arcquad::Error& error) {
        return error.status();
    }
    return AQ_OK;
}
