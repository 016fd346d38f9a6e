#pragma once

namespace byway {

/// How the paper's builder takes distance products. Auto also finds the shortest-path trees by
/// search; the other two find them by products, as the paper does.
enum class Products { Auto, MinPlus, Algebraic };

enum class AllPairsRoutine { Zwick, Seidel, ShoshanZwick };

/// What a build did about products.
struct ProductUse {
    Products asked = Products::Auto;
    /// What solved the samples of D^0.
    AllPairsRoutine routine = AllPairsRoutine::Zwick;
    /// Some algebraic product was outside its exact range, and was taken by min-plus.
    bool fellBack = false;
};

} // namespace byway
