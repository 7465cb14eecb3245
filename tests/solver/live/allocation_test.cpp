// The address sanitizer has its own operator new, so this test is left out under it.
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define GCS_SANITIZED
#endif
#endif
#if !defined(GCS_SANITIZED) && !defined(__SANITIZE_ADDRESS__)

#include <cstdlib>
#include <new>

#include "gcs/gcs.hpp"
#include "support/catch.hpp"

namespace {
thread_local std::size_t allocations = 0;
}

void* operator new(std::size_t size) {
    ++allocations;
    if (void* memory = std::malloc(size == 0 ? 1 : size)) {
        return memory;
    }
    throw std::bad_alloc();
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}

TEST_CASE("new values allocate nothing") {
    gcs::Builder truss;
    std::vector<gcs::Term> points{truss.define("P0", gcs::Point{0, 0}),
                                  truss.define("P1", gcs::Point{5, 8})};
    const gcs::Term first = truss.param("first", 10);
    const gcs::Term last = truss.param("last", 10);
    constexpr int count = 100;
    for (int at = 2; at < count; ++at) {
        points.push_back(
            truss.point("P" + std::to_string(at), gcs::Point{5.0 * at, 8.0 * (at % 2)}));
        truss.equate({"dist", {points[at], points[at - 1]}}, 9.5);
        truss.equate({"dist", {points[at], points[at - 2]}}, at == 2           ? first
                                                             : at == count - 1 ? last
                                                                               : 10);
    }
    const std::size_t at_start = allocations;
    gcs::LiveFigure figure(truss.build());
    const double height = figure.point("P99")->y;

    const std::size_t before = allocations;
    figure.set("first", 10.5);
    figure.set("last", 9);
    figure.move("P1", {5, 8.5});
    const std::optional<gcs::Point> end = figure.point("P99");
    const std::size_t after = allocations;

    CHECK(before > at_start);
    CHECK(after == before);
    CHECK(figure.exists());
    CHECK(end->y != Approx(height));
}

#endif
