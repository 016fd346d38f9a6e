#pragma once

namespace byway {

/// Selects how the paper's builder takes distance products. Auto also finds the shortest-path trees
/// by search; the other two find them by products, as the paper does.
enum class Products { Auto, MinPlus, Algebraic };

enum class AllPairsRoutine { Zwick, Seidel, ShoshanZwick };

/// Records how a build computed its products.
struct ProductUse {
    Products asked = Products::Auto;
    /// This routine solved the samples of D^0.
    AllPairsRoutine routine = AllPairsRoutine::Zwick;
    /// If this is set, some algebraic product was outside its exact range, and was taken by
    /// min-plus.
    bool fellBack = false;
};

} // namespace byway
