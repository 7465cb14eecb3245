#include <gcs/gcs.hpp>
#include <iostream>

int main() {
    gcs::Builder builder;
    const gcs::Term rod = builder.param("rod", 5);
    const gcs::Term crank = builder.define("K", gcs::Point{0, 3});
    const gcs::Term piston = builder.point("P", gcs::Point{3, 0});
    builder.constrain({"on", {piston, {"x_axis", {}}}});
    builder.equate({"dist", {crank, piston}}, rod);

    gcs::LiveFigure figure(builder.build());
    const auto show = [&] {
        if (figure.exists()) {
            std::cout << "P is at " << figure.point("P")->x << '\n';
        } else {
            std::cout << figure.failures()[0].message << '\n';
        }
    };
    show();
    figure.set("rod", 2);
    show();
    figure.move("K", {1, 0});
    show();
    figure.flip("P");
    show();
    return 0;
}
