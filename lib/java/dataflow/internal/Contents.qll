/** The parts of a value that flow keeps apart: fields, and entries with a constant key or index. */

private import java
private import java.dataflow.SSA
private import ModelMatching

/** How many positions of an array are kept apart. */
private int maxIndex() { result = 15 }

private predicate isKey(Expr e) {
  e = any(ArrayAccess access).getIndexExpr()
  or
  exists(Call call, Port port | summarises(call, port, _, _) or summarises(call, _, port, _) |
    e = call.getArgument(port.getKey())
  )
}

/** Gets the spelling of a key or index that is known. */
string keyOf(Expr key) {
  isKey(key) and
  exists(CompileTimeConstantExpr constant |
    constant = key
    or
    constant =
      any(SsaExplicitUpdate u | u.getAUse() = key).getDefiningExpr().(VariableAssign).getSource()
  |
    result = "\"" + constant.getStringValue() + "\""
    or
    exists(int index | index = constant.getIntValue() and index in [0 .. maxIndex()] |
      result = index.toString()
    )
  )
}

private newtype TContent =
  TField(InstanceField field) or
  TEntry(string key) { key = keyOf(_) or key = [0 .. maxIndex()].toString() } or
  TSomeEntry()

/** A part of a value. */
class Content extends TContent {
  /** Holds if this is an entry of a map or an array. */
  predicate isEntry() { not this instanceof TField }

  string toString() {
    exists(Field field | this = TField(field) | result = "." + field.getName())
    or
    exists(string key | this = TEntry(key) | result = "[" + key + "]")
    or
    this = TSomeEntry() and result = "[]"
  }
}

/** Gets a field as content. */
Content fieldContent(Field field) { result = TField(field) }

/** Gets the entry that a store with `key` writes. */
Content entryAt(Expr key) {
  isKey(key) and if exists(keyOf(key)) then result = TEntry(keyOf(key)) else result = TSomeEntry()
}

/** Gets the entry that holds the element at `index` of an array. */
bindingset[index]
Content elementAt(int index) {
  if index <= maxIndex() then result = TEntry(index.toString()) else result = TSomeEntry()
}

private newtype TContentSet =
  TOnly(Content content) or
  TEntryOrSome(TEntry entry) or
  TAllEntries()

/** Contents that one operation cannot tell apart. */
class ContentSet extends TContentSet {
  /** Gets a content in this set. */
  Content getAContent() {
    this = TOnly(result)
    or
    this = TEntryOrSome(result)
    or
    this instanceof TEntryOrSome and result = TSomeEntry()
    or
    this = TAllEntries() and result.isEntry()
  }
}

/** Gets the set of just `content`. */
ContentSet only(Content content) { result = TOnly(content) }

/** Gets the set of all entries. */
ContentSet allEntries() { result = TAllEntries() }

/** Gets the entries that a read with `key` may find. */
ContentSet entriesAt(Expr key) {
  isKey(key) and
  if exists(keyOf(key)) then result = TEntryOrSome(TEntry(keyOf(key))) else result = TAllEntries()
}
