#include <gcs/gcs.hpp>
#include <iostream>

int main() {
    const gcs::Plan plan(gcs::Problem::parse(R"(
        A = (0, 0)
        B = (4, 0)
        point C near (4, 2)
        dist(B, C) = 3
        dist(A, C) = 5)"));
    for (const gcs::Step& step : plan.steps()) {
        std::cout << step.text << '\n';
    }
    for (const gcs::Solution& solution : plan.solutions()) {
        std::cout << "C = " << solution.point("C").x << ", " << solution.point("C").y << '\n';
    }
    return 0;
}
