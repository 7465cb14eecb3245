#include <cmath>
#include <gcs/gcs.hpp>
#include <iostream>

int main() {
    const auto problem = gcs::Problem::parse(R"(
        param r = 5
        A = (0, 0)
        B = (6, 0)
        C = intersection(circle(A, r), circle(B, r)) near (3, 4))");
    gcs::LiveFigure figure(problem);
    figure.set("r", std::sqrt(13));
    const gcs::Point apex = figure.point("C").value();
    std::cout << gcs::Plan(problem).count().value() << " solutions, C = (" << apex.x << ", "
              << apex.y << ")\n";
}
