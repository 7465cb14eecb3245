#include <deque>
#include <random>
#include <string>

#include "kernels/containers/chunked.hpp"
#include "kernels/containers/fifo.hpp"
#include "support/catch.hpp"

namespace gcs::core::test {

TEST_CASE("A queue gives its items in order while it uses its block again") {
    std::mt19937 dice(1);
    Fifo<std::string> fifo;
    std::deque<std::string> model;
    for (int round = 0; round < 2000; ++round) {
        if (model.empty() || dice() % 100 < (round < 1000 ? 60 : 40)) {
            fifo.push(model.emplace_back(std::to_string(round)));
        } else {
            REQUIRE(fifo.pop() == model.front());
            model.pop_front();
        }
        REQUIRE(fifo.empty() == model.empty());
    }
}

TEST_CASE("A chunked table leaves its items in place, and copies them all") {
    Chunked<std::string> table;
    const std::string* first = &table.push_back("first");
    for (int item = 1; item < 1500; ++item) {
        table.push_back(std::to_string(item));
    }
    const Chunked<std::string> copy = table;
    const Chunked<std::string> moved = std::move(table);
    CHECK(&moved[0] == first);
    CHECK(copy.size() == 1500);
    CHECK(copy[1499] == "1499");
}

}  // namespace gcs::core::test
