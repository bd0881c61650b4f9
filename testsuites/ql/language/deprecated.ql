deprecated int old() { result = 1 }

deprecated int older() { result = old() }

cached
module Hints {
  cached
  pragma[nomagic]
  overlay[local?]
  int current() { result = 2 }
}

deprecated module Former = Hints;

select old(), Former::current()
