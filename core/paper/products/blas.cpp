#include "core/paper/products/blas.h"

#include "core/support/memory_limits.h"

#include <dlfcn.h>

#include <stdexcept>
#include <thread>

namespace byway {
namespace {

Blas openBlas() {
    // Each OpenBLAS thread, and each of ours that calls it, maps a buffer of 128 MiB and a stack.
    constexpr std::size_t kBytesPerThread = std::size_t{160} << 20;
    const std::size_t threads = 2 * std::size_t{std::max(1U, std::thread::hardware_concurrency())};
    if (const auto room = freeAddressSpace(); room && *room < (threads + 1) * kBytesPerThread)
        throw std::bad_alloc();

    void* library = dlopen(BYWAY_OPENBLAS, RTLD_NOW);
    const auto find = [&]<class Function>(Function* /*type*/, const char* name) {
        void* symbol = library ? dlsym(library, name) : nullptr;
        if (!symbol)
            throw std::runtime_error("algebraic products need OpenBLAS (" BYWAY_OPENBLAS ")");
        return reinterpret_cast<Function*>(symbol);
    };
    // The builder has its own threads, each with products of its own.
    find(decltype(&openblas_set_num_threads){}, "openblas_set_num_threads")(1);
    return {find(decltype(Blas::dgemm){}, "cblas_dgemm"),
            find(decltype(Blas::daxpy){}, "cblas_daxpy")};
}

} // namespace

const Blas& Blas::load() {
    static const Blas routines = openBlas();
    return routines;
}

} // namespace byway
