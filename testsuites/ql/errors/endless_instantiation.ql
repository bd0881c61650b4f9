signature class Any;

module Nest<Any T> {
  newtype Wrapped = Wrap(T value)

  module Deeper = Nest<Wrapped>;
}

newtype Seed = Start()

select count(Nest<Seed>::Wrapped w)
