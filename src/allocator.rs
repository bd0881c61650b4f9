//! The memory allocator and its settings.

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// `mi_option_purge_delay`, which the crate has no name for. mimalloc never renumbers options.
const PURGE_DELAY: libmimalloc_sys::mi_option_t = 15;

/// Has freed memory given back after 0.1 s instead of 1 s, in which a table may grow several times.
/// Call this before any thread starts.
#[allow(unsafe_code, reason = "measured: see the note on freed memory in docs/performance.md")]
pub(crate) fn tune() {
    // SAFETY: this stores one number in a table that no other thread can be reading yet.
    unsafe { libmimalloc_sys::mi_option_set_default(PURGE_DELAY, 100) }
}
