#pragma once

#include "core/paper/products/algebraic.h"
#include "core/paper/products/choice.h"
#include "core/paper/products/min_plus.h"
#include "core/support/control.h"

#include <atomic>

namespace byway {

/// Takes distance products in the way that was asked for, where that is exact, and remembers what
/// it did. Threads may share one.
class Multiplier {
public:
    explicit Multiplier(Products products = Products::Auto, Control control = {})
        : products_(products), control_(std::move(control)) {}

    Products products() const { return products_; }
    const Control& control() const { return control_; }

    /// Returns whether a product of entries up to `most`, with `terms` terms in each sum, would use
    /// BLAS.
    bool isAlgebraic(std::uint64_t most, std::size_t terms) const {
        return products_ == Products::Algebraic && most <= algebraicRange(terms);
    }

    /// Acts as minPlus() does. No finite entry of `a` or `b` is above `most`.
    template <class Lane>
    void lower(const Matrix<Lane>& a, const Matrix<Lane>& b, Matrix<Lane>& c,
               std::uint64_t most) const {
        control_.throwIfCancelled();
        if (isAlgebraic(most, a.columns())) {
            algebraicProduct(a, b, c, most);
        } else {
            minPlus(a, b, c);
            if (products_ == Products::Algebraic)
                fellBack_ = true;
        }
    }

    /// Returns whether some algebraic product was out of range, and was left to minPlus().
    bool fellBack() const { return fellBack_; }

private:
    Products products_;
    Control control_;
    mutable std::atomic<bool> fellBack_ = false;
};

} // namespace byway
