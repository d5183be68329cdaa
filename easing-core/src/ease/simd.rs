//! Runs a loop with the widest vector instructions that the CPU has.

/// Calls `work`, compiled once for each instruction set if the `simd` feature is on.
///
/// Only code that is inlined into `work` benefits, so mark the closure and all that it calls
/// `#[inline(always)]`. Rust never fuses or reorders float arithmetic, so every level gives the
/// same bits.
#[inline(always)]
pub(crate) fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    #[cfg(feature = "simd")]
    return fearless_simd::dispatch!(levels::current(), _ => work());
    #[cfg(not(feature = "simd"))]
    return work();
}

#[cfg(feature = "simd")]
pub(super) mod levels {
    use core::cell::Cell;
    use fearless_simd::Level;

    std::thread_local! {
        static FORCED: Cell<Option<Level>> = const { Cell::new(None) };
    }

    pub fn current() -> Level {
        FORCED.get().unwrap_or_else(Level::new)
    }

    /// For this project's tests and benchmarks, and not a stable API: calls `run` once for each
    /// instruction set that the CPU has, with its name, while this thread is held to that set.
    #[doc(hidden)]
    pub fn for_each_simd_level(mut run: impl FnMut(&'static str)) {
        let best = Level::new();
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        let levels = [
            ("baseline", Some(Level::baseline())),
            ("SSE4.2", best.as_sse4_2().map(Level::Sse4_2)),
            ("AVX2", best.as_avx2().map(Level::Avx2)),
            ("AVX-512", best.as_avx512().map(Level::Avx512)),
        ];
        #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
        let levels = [("baseline", Some(Level::baseline())), ("best", Some(best))];

        for (name, level) in levels.into_iter().filter(|(_, level)| level.is_some()) {
            let before = FORCED.replace(level);
            run(name);
            FORCED.set(before);
        }
    }
}
