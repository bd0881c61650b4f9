//! A short list of things that are built on first use, by whichever thread needs them.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub(super) struct LazyMap<V>(OnceLock<Box<Node<V>>>);

struct Node<V> {
    key: Vec<usize>,
    value: OnceLock<V>,
    /// The latest time, on the owner's clock, at which the value was asked for.
    used: AtomicUsize,
    next: LazyMap<V>,
}

impl<V> Default for LazyMap<V> {
    fn default() -> Self {
        Self(OnceLock::new())
    }
}

impl<V> LazyMap<V> {
    /// `build` must not wait for other tasks of the thread pool, since they may be waiting for it.
    pub(super) fn get_or_build(&self, key: &[usize], now: usize, build: impl FnOnce() -> V) -> &V {
        let new = || {
            Box::new(Node {
                key: key.to_vec(),
                value: OnceLock::new(),
                used: now.into(),
                next: Self::default(),
            })
        };
        let node = self.0.get_or_init(new);
        if !node.key.iter().eq(key) {
            return node.next.get_or_build(key, now, build);
        }
        if node.used.load(Relaxed) != now {
            node.used.store(now, Relaxed);
        }
        node.value.get_or_init(build)
    }

    pub(super) fn forget_unused_since(&mut self, time: usize) {
        let Some(node) = self.0.get_mut() else { return };
        node.next.forget_unused_since(time);
        if *node.used.get_mut() < time {
            *self = std::mem::take(&mut node.next);
        }
    }

    pub(super) fn contains(&self, key: &[usize]) -> bool {
        self.0.get().is_some_and(|node| node.key == key || node.next.contains(key))
    }

    pub(super) fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        let mut next = self.0.get_mut();
        let values = std::iter::from_fn(move || {
            let node = &mut **next.take()?;
            next = node.next.0.get_mut();
            Some(node.value.get_mut())
        });
        values.flatten()
    }
}
