#include <pthread.h>
#include <string.h>

struct queue { pthread_mutex_t lock; int size; };
static void enter(struct queue *q) { pthread_mutex_lock(&q->lock); }
static void leave(struct queue *q) { pthread_mutex_unlock(&q->lock); }

void through_wrapper(struct queue *queue) {
  pthread_mutex_lock(&queue->lock);
  if (queue->size == 0)
    enter(queue); // $ c/double-lock
  leave(queue);
}

void safe(struct queue *a, struct queue *b) {
  enter(a);
  enter(b);
  leave(a);
  enter(a);
  leave(a);
  leave(b);
}
