#include <pthread.h>

static pthread_mutex_t guard;
static int total;

static void give_back(void *mutex) { pthread_mutex_unlock(mutex); }

static void add(int amount) {
  pthread_mutex_lock(&guard);
  pthread_cleanup_push(give_back, &guard);
  total += amount;
  pthread_cleanup_pop(1);
}

void add_both(int first, int second) {
  add(first);
  add(second);
}
