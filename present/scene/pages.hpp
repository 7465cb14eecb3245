// A scene at true scale on printed pages, alone or as a worksheet.
#pragma once

#include "present/scene/picture.hpp"
#include "present/steps/outline.hpp"
#include "present/steps/task.hpp"

namespace gcs::core {

enum class PaperSize : std::uint8_t { a4, letter };

/// One solution or step. A figure without a unit is taken to be in centimetres.
std::vector<Picture> pages_of_figure(const Scene& scene, const View& view, PaperSize paper);

/// The task with its givens and room to draw, and from the next page on the answer.
std::vector<Picture> pages_of_worksheet(const Scene& scene, std::size_t frame, const Task& task,
                                        const Outline& answer, PaperSize paper);

/// The steps that are left to do on a page that has the givens.
Outline steps_from_givens(const Scene& scene);

/// Each under the one before, for a format that has no pages.
Picture stacked(std::vector<Picture> pages);

}  // namespace gcs::core
