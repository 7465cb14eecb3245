// What the translations to one tool share.
#pragma once

#include "study/strokes/sheet.hpp"

namespace gcs::core::strokes {

/// Finds the points of one sheet on another, each when it is first needed. A curve that the tool
/// cannot draw is known by its points.
class Transcriber {
public:
    /// `given` has the curves that the problem draws itself.
    Transcriber(const Work& work, std::span<const Id> given, Kind drawable);
    virtual ~Transcriber() = default;
    Transcriber(const Transcriber&) = delete;
    Transcriber& operator=(const Transcriber&) = delete;

    /// Throws NoConstruction.
    Work run();

protected:
    /// The counterpart of an old point, or of a curve that `is_drawable`.
    Id of(Id old);
    [[nodiscard]] bool is_drawable(Id old) const;
    [[nodiscard]] Sampled<Spot> target(Id old_point) const;
    /// As the old sheet draws it, from the counterparts of its operands.
    Id copied(Id old);

    /// A point or a drawable curve that is not there yet.
    virtual Id make(Id old) = 0;
    /// A named curve that is not drawable.
    virtual Id outline(Id old) = 0;

    const Sheet& old_;
    Sheet sheet_;

private:
    const Work& work_;
    std::span<const Id> given_;
    Kind drawable_;
    std::vector<Id> counterparts_;
};

/// After Mohr and Mascheroni. The given lines are used, and other lines are left undrawn.
Work with_compass_only(const Work& work, std::span<const Id> given);

/// After Poncelet and Steiner. It draws one circle if it needs one and none is given.
Work with_ruler_only(const Work& work, std::span<const Id> given);

}  // namespace gcs::core::strokes
