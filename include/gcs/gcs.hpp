// All of the library. Its manual is docs/library.md.
#pragma once

#include "gcs/builder.hpp"
#include "gcs/live_figure.hpp"
#include "gcs/plan.hpp"
#include "gcs/reports.hpp"
