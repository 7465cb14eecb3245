#include "kernels/count.hpp"
#include "kernels/digits.hpp"
#include "support/catch.hpp"

namespace gcs::core::test {

namespace {

struct Writer {
    Program program;

    Ref number(const std::string& text) {
        program.literals.push_back({text, std::stod(text)});
        return add<op::Literal>(static_cast<Ref>(program.literals.size() - 1));
    }

    template <class Op, class... Refs>
    Ref add(Refs... inputs) {
        program.steps.push_back({opcode<Op>, 0, false, {inputs...}});
        return static_cast<Ref>(program.steps.size() - 1);
    }

    [[nodiscard]] std::optional<std::string> count(std::uint64_t work = 100'000) const {
        Evaluator evaluator(program);
        SearchLog log;
        return count_branches(evaluator, log, work);
    }
};

}  // namespace

TEST_CASE("a failure jumps back over the choices that it does not depend on") {
    Writer writer;
    const Ref one = writer.number("1");
    const Ref first = writer.add<op::Either>(one);
    for (int choice = 0; choice < 60; ++choice) {
        writer.add<op::Either>(one);
    }
    writer.add<op::Greater>(writer.number("0"), first);
    Evaluator evaluator(writer.program);
    SearchLog log;
    REQUIRE(Search(evaluator, log).next(1000) == Search::Result::found);
    CHECK(std::get<double>(evaluator.value(first)) == -1);
    CHECK(writer.count() == "1152921504606846976");
}

TEST_CASE("choices that one test ties together are counted together, within a budget") {
    Writer writer;
    const Ref one = writer.number("1");
    Ref sum = writer.number("0");
    for (int choice = 0; choice < 10; ++choice) {
        sum = writer.add<op::Add>(sum, writer.add<op::Either>(one));
    }
    writer.add<op::Vanishes>(sum);
    CHECK(writer.count() == "252");
    CHECK_FALSE(writer.count(100).has_value());
}

TEST_CASE("a sign that double precision cannot see is settled") {
    const auto roots = [](const std::string& distance) {
        Writer writer;
        const Ref base = writer.number(distance);
        const Ref first = writer.number("0.1");
        writer.add<op::Apex>(base, first, writer.number("0.2"));
        return writer.count();
    };
    CHECK(roots("0.3") == "1");
    CHECK(roots("0.300000000000000000000001") == "0");
    CHECK(roots("0.299999999999999999999999") == "2");
}

TEST_CASE("digits are correct after cancellation, and a zero is a zero") {
    Writer writer;
    const Ref two = writer.number("2");
    const Ref root = writer.add<op::Sqrt>(two);
    const Ref large = writer.number("1e60");
    const Ref again = writer.add<op::Subtract>(writer.add<op::Add>(root, large), large);
    const Ref zero = writer.add<op::Subtract>(writer.add<op::Multiply>(root, root), two);
    const Evaluator evaluator(writer.program);
    const auto digits =
        correct_digits(writer.program, evaluator.path(), std::array{again, zero}, 40);
    CHECK(digits == std::vector<DecimalShape>{{"1.41421356237309504880168872420969807857"}, {"0"}});
}

}  // namespace gcs::core::test
