/* Code whose headers are missing, so that its types and macros are unknown. */
#include "absent.h"

BEGIN_DECLS
MODULE_INFO("name", 1)
DECLARE_LIST(entry, struct entry);
static DEFINE_LOCK(lock);
API handle_t *CALL open_handle(IN const char *name, OUT Status *status) NOTHROW;
int legacy OF((int a, char *b));
typedef Result (CALLBACK *callback)(Context *, Size);
struct PACKED entry { HEADER_FIELDS; LINK(entry) link; Size size UNUSED; Flags bits : 2; };
enum { FIRST, MORE_CONSTANTS(x) LAST };
static struct entry entries[] = { ENTRY(1) ENTRY(2) { 0 } };

ATTRIBUTE(cold) static void annotated(void) {}
void *ALLOC_SIZE(1) allocate(Size size) { return NEW(struct entry, size); }
ATTRIBUTE(hot) EXPORT Result WINAPI exported(Context FAR *context) { return context->result; }
TEST(suite, one) { CHECK_OP(1, <, 2); }
TEST(suite, two) { print("%" PRI_SIZE "\n", (Size)1); }

int locals(void *raw) {
  Size size = sizeof(Context), *sizes, (*compare)(Size);
  Context *context = (Context *)raw;
  STACK_OF(Item) *items;
  BEGIN_SECTION
  size = (Size)(size + 1) * (LIMIT) - 1;
  FOR_EACH(context, items) {
    if (context->done) break;
  }
  TRACE(size)
  END_SECTION
  return (count_t)-1;
}
END_DECLS
