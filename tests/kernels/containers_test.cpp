#include <deque>
#include <map>
#include <random>
#include <string>

#include "kernels/containers/chunked.hpp"
#include "kernels/containers/fifo.hpp"
#include "kernels/containers/flat_map.hpp"
#include "kernels/containers/small_vector.hpp"
#include "support/catch.hpp"

namespace gcs::core::test {

TEST_CASE("A small vector does what a vector does, on both sides of its inline size") {
    std::mt19937 dice(1);
    SmallVector<int, 3> small;
    std::vector<int> model;
    for (int round = 0; round < 3000; ++round) {
        const auto at = static_cast<std::ptrdiff_t>(dice() % (model.size() + 1));
        const SmallVector<int, 3> before = small;
        const std::vector<int> model_before = model;
        switch (dice() % 7) {
            case 0:
                small.push_back(small.empty() ? round : small[0]);
                model.push_back(model.empty() ? round : model[0]);
                break;
            case 1:
                small.insert(small.begin() + at, 2, round);
                model.insert(model.begin() + at, 2, round);
                break;
            case 2:
                small.erase(small.begin() + at / 2, small.begin() + at);
                model.erase(model.begin() + at / 2, model.begin() + at);
                break;
            case 3:
                small.resize(round % 6, round);
                model.resize(round % 6, round);
                break;
            case 4:
                small.insert(small.begin() + at, before.begin(), before.end());
                model.insert(model.begin() + at, model_before.begin(), model_before.end());
                break;
            case 5:
                small = SmallVector<int, 3>(before);
                break;
            default:
                REQUIRE(erase_if(small, [](int item) { return item % 3 == 0; }) ==
                        std::erase_if(model, [](int item) { return item % 3 == 0; }));
        }
        REQUIRE(std::vector(small.begin(), small.end()) == model);
        REQUIRE((small == before) == (model == model_before));
        REQUIRE((small < before) == (model < model_before));
    }
}

TEST_CASE("A small vector takes a braced list as several items, even of aggregates") {
    struct Pair {
        int first = 0;
        int second = 0;
    };
    SmallVector<Pair, 1> pairs;
    pairs.insert(pairs.end(), {{1}, {2}});
    pairs.insert(pairs.end(), {3, 4});
    REQUIRE(pairs.size() == 3);
    CHECK(pairs[1].first == 2);
    CHECK(pairs[2].second == 4);
}

TEST_CASE("A flat map keeps what a map keeps while keys come and go") {
    std::mt19937 dice(1);
    FlatMap<std::uint64_t, std::string> flat;
    std::map<std::uint64_t, std::string> model;
    flat.erase(0);
    for (int round = 0; round < 5000; ++round) {
        const std::uint64_t key = (dice() % 25) << 32U | dice() % 12;
        REQUIRE((flat.find(key) != nullptr) == model.contains(key));
        if (dice() % 5 < 2) {
            flat.erase(key);
            model.erase(key);
        } else {
            flat[key] += std::to_string(round);
            model[key] += std::to_string(round);
        }
    }
    CHECK(std::map(flat.begin(), flat.end()) == model);
}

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
