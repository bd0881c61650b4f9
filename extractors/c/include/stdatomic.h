#pragma once
typedef enum {
  memory_order_relaxed, memory_order_consume, memory_order_acquire,
  memory_order_release, memory_order_acq_rel, memory_order_seq_cst
} memory_order;
typedef _Atomic _Bool atomic_bool, atomic_flag;
typedef _Atomic char atomic_char;
typedef _Atomic int atomic_int;
typedef _Atomic unsigned atomic_uint;
typedef _Atomic long atomic_long, atomic_intptr_t, atomic_int_fast64_t;
typedef _Atomic unsigned long atomic_ulong, atomic_size_t, atomic_uintptr_t, atomic_uint_fast64_t;
typedef _Atomic long long atomic_llong;
typedef _Atomic unsigned long long atomic_ullong;
#define ATOMIC_FLAG_INIT 0
#define ATOMIC_VAR_INIT(value) (value)
#define atomic_thread_fence __atomic_thread_fence
#define atomic_init(object, value) ((void)(*(object) = (value)))
#define atomic_load(...) __atomic_load_n(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_load_explicit __atomic_load_n
#define atomic_store(...) __atomic_store_n(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_store_explicit __atomic_store_n
#define atomic_exchange(...) __atomic_exchange_n(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_exchange_explicit __atomic_exchange_n
#define atomic_fetch_add(...) __atomic_fetch_add(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_fetch_add_explicit __atomic_fetch_add
#define atomic_fetch_sub(...) __atomic_fetch_sub(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_fetch_sub_explicit __atomic_fetch_sub
#define atomic_fetch_and(...) __atomic_fetch_and(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_fetch_and_explicit __atomic_fetch_and
#define atomic_fetch_or(...) __atomic_fetch_or(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_fetch_or_explicit __atomic_fetch_or
#define atomic_fetch_xor(...) __atomic_fetch_xor(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_fetch_xor_explicit __atomic_fetch_xor
#define atomic_flag_test_and_set(...) __atomic_test_and_set(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_flag_test_and_set_explicit __atomic_test_and_set
#define atomic_flag_clear(...) __atomic_clear(__VA_ARGS__, __ATOMIC_SEQ_CST)
#define atomic_flag_clear_explicit __atomic_clear
#define atomic_compare_exchange_strong(p, old, new) __atomic_compare_exchange_n(p, old, new, 0, 5, 5)
#define atomic_compare_exchange_strong_explicit(p, old, new, ...) __atomic_compare_exchange_n(p, old, new, 0, __VA_ARGS__)
#define atomic_compare_exchange_weak(p, old, new) __atomic_compare_exchange_n(p, old, new, 1, 5, 5)
#define atomic_compare_exchange_weak_explicit(p, old, new, ...) __atomic_compare_exchange_n(p, old, new, 1, __VA_ARGS__)
