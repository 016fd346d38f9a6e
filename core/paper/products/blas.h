#pragma once

#include <cblas.h>

namespace byway {

/// Gives the routines of OpenBLAS that the ring products use.
///
/// The library is loaded on first use. Linked in, it would start its threads before main(), and
/// they retry for ever if a limit on the address space denies them their buffers.
struct Blas {
    decltype(&cblas_dgemm) dgemm;
    decltype(&cblas_daxpy) daxpy;

    /// Throws std::bad_alloc if the buffers would not fit, and std::runtime_error if OpenBLAS is
    /// not installed.
    static const Blas& load();
};

} // namespace byway
