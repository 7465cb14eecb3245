// Highway includes this file again for each instruction set.
#include "kernels/lanes/targets.hpp"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/lanes/targets.cpp"
#ifndef HWY_DISABLED_TARGETS
#if defined(__x86_64__)
#define HWY_DISABLED_TARGETS (HWY_SSE4 | HWY_AVX3_DL)
#else
#define HWY_DISABLED_TARGETS 0
#define HWY_COMPILE_ONLY_STATIC
#endif
// With these, a target demands only the features that are asked for below.
#define HWY_DISABLE_PCLMUL_AES
#define HWY_DISABLE_BMI2_FMA
#define HWY_DISABLE_F16C
#endif
#include <hwy/foreach_target.h>
// It must come second.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gcs::core::lanes::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, least_width>;
using Vector = hn::Vec<Tag>;

template <Primitive primitive>
HWY_INLINE Vector computed(Vector a, Vector b, Vector c) {
    const Tag tag;
    switch (primitive) {
        case Primitive::negate:
            return hn::Neg(a);
        case Primitive::abs:
            return hn::AndNot(hn::SignBit(tag), a);
        case Primitive::sqrt:
            return hn::Sqrt(a);
        case Primitive::floor:
            return hn::CopySign(hn::Floor(a), a);
        case Primitive::round: {
            // Halves go away from zero, which no vector instruction does.
            const Vector whole = hn::Floor(hn::Abs(a));
            const auto up = hn::Ge(hn::Sub(hn::Abs(a), whole), hn::Set(tag, 0.5));
            return hn::CopySign(hn::Add(whole, hn::IfThenElseZero(up, hn::Set(tag, 1.0))), a);
        }
        case Primitive::add:
            return hn::Add(a, b);
        case Primitive::subtract:
            return hn::Sub(a, b);
        case Primitive::multiply:
            return hn::Mul(a, b);
        case Primitive::divide:
            return hn::Div(a, b);
        case Primitive::less:
            return hn::VecFromMask(tag, hn::Lt(a, b));
        case Primitive::less_or_equal:
            return hn::VecFromMask(tag, hn::Le(a, b));
        case Primitive::equal:
            return hn::VecFromMask(tag, hn::Eq(a, b));
        case Primitive::both:
            return hn::And(a, b);
        case Primitive::either:
            return hn::Or(a, b);
        case Primitive::unless:
            return hn::AndNot(b, a);
        case Primitive::select:
            return hn::Or(hn::And(a, b), hn::AndNot(a, c));
        default: {
            const Vector gap = hn::Abs(hn::Sub(b, c));
            return hn::IfThenElse(hn::Lt(a, gap), gap, a);
        }
    }
}

template <Primitive primitive>
HWY_INLINE void in_vectors(const Operation& operation, double* memory) {
    const Tag tag;
    const auto [a, b, c] = operation.operands;
    double* out = memory + operation.result.offset;
    const std::size_t last = operation.result.last;
    for (std::size_t lane = 0; lane <= last; lane += least_width) {
        const double* x = memory + a.place(lane);
        const double* y = memory + b.place(lane);
        const double* z = memory + c.place(lane);
#pragma GCC unroll 8
        for (std::size_t at = 0; at < least_width; at += hn::Lanes(tag)) {
            hn::StoreU(computed<primitive>(hn::LoadU(tag, x + at), hn::LoadU(tag, y + at),
                                           hn::LoadU(tag, z + at)),
                       tag, out + lane + at);
        }
    }
}

/// Vector versions of these functions would differ from the C library's in the last bit.
void lane_by_lane(const Operation& operation, double* memory) {
    const auto [a, b, c] = operation.operands;
    double* out = memory + operation.result.offset;
    if (operation.primitive == Primitive::sin_and_cos) {
        // Side by side, the compiler makes one call of the two.
        for (std::size_t lane = 0; lane <= operation.result.last; ++lane) {
            const double x = memory[a.place(lane)];
            const std::array both{std::sin(x), std::cos(x)};
            out[lane] = both[0];
            memory[b.place(lane)] = both[1];
        }
        return;
    }
    for (std::size_t lane = 0; lane <= operation.result.last; ++lane) {
        const double x = memory[a.place(lane)];
        switch (operation.primitive) {
            case Primitive::sin:
                out[lane] = std::sin(x);
                break;
            case Primitive::cos:
                out[lane] = std::cos(x);
                break;
            case Primitive::exp:
                out[lane] = std::exp(x);
                break;
            case Primitive::atan2:
                out[lane] = std::atan2(x, memory[b.place(lane)]);
                break;
            default:
                out[lane] = std::pow(x, memory[b.place(lane)]);
        }
    }
}

template <Primitive... vectorised>
HWY_INLINE void run_one(const Operation& operation, double* memory) {
    if (!((operation.primitive == vectorised &&
           (in_vectors<vectorised>(operation, memory), true)) ||
          ...)) {
        lane_by_lane(operation, memory);
    }
}

void run(std::span<const Operation> operations, double* memory) {
    using P = Primitive;
    for (const Operation& operation : operations) {
        run_one<P::negate, P::abs, P::sqrt, P::floor, P::round, P::add, P::subtract, P::multiply,
                P::divide, P::less, P::less_or_equal, P::equal, P::both, P::either, P::unless,
                P::select, P::widen>(operation, memory);
    }
}

}  // namespace gcs::core::lanes::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gcs::core::lanes {

std::vector<Target> available_targets() {
    std::vector<Target> targets;
#if HWY_TARGETS & HWY_AVX3
    if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512bw")) {
        targets.push_back({"AVX-512", N_AVX3::run});
    }
#endif
#if HWY_TARGETS & HWY_AVX2
    if (__builtin_cpu_supports("avx2")) {
        targets.push_back({"AVX2", N_AVX2::run});
    }
#endif
#if HWY_TARGETS & HWY_SSSE3
    if (__builtin_cpu_supports("ssse3")) {
        targets.push_back({"SSSE3", N_SSSE3::run});
    }
#endif
    targets.push_back({"baseline", HWY_STATIC_DISPATCH(run)});
    return targets;
}

}  // namespace gcs::core::lanes
#endif
