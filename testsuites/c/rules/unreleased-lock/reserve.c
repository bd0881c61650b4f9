#include <pthread.h>

struct page { pthread_mutex_t mutex; int room; };

int reserve(struct page *page) {
  pthread_mutex_lock(&page->mutex);
  if (page->room > 0)
    return 0;
  pthread_mutex_unlock(&page->mutex);
  return -1;
}
