/** Typedefs, structs, unions and enums. */

import c

/** A type that code declares. */
class UserType extends Type, Declaration, @user_type {
  override string getName() { type_names(this, result) }

  override predicate hasName(string name) { name = this.getName() }

  override predicate hasSpecifier(string keyword) { type_qualifiers(this, keyword) }

  /** Holds if this is a struct, union or enum with no tag. */
  predicate isAnonymous() { this.hasName("(unnamed)") }

  override string toString() { result = this.getName() }
}

/** A name for another type. */
class TypedefType extends UserType, @typedef {
  /** Gets the type that it names. */
  Type getBaseType() { base_types(this, result) }
}

/** A struct or union. Definitions with the same tag and members are one type. */
class Class extends UserType, @record {
  /** Gets the member at `index`, from 0. */
  Field getField(int index) { fields(result, this, index) }

  /** Gets a member. */
  Field getAField() { fields(result, this, _) }

  /** Gets a member. */
  Field getAMemberVariable() { result = this.getAField() }
}

/** A struct. */
class Struct extends Class, @struct { }

/** A union. */
class Union extends Class, @union { }

/** An enum. */
class Enum extends UserType, IntegralOrEnumType, @enum {
  /** Gets the constant at `index`, from 0. */
  EnumConstant getEnumConstant(int index) { enum_constants(result, this, index, _) }

  /** Gets a constant. */
  EnumConstant getAnEnumConstant() { enum_constants(result, this, _, _) }

  /** Gets the integer type that represents it. */
  IntegralType getIntegralType() { base_types(this, result) }
}

/** A constant of an enum. */
class EnumConstant extends Declaration, @enum_constant {
  /** Gets the enum. */
  Enum getDeclaringEnum() { enum_constants(this, result, _, _) }

  /** Gets the value in decimal, unless it depends on an unknown macro. */
  string getValue() { result = this.getIntValue().toString() or wide_values(this, result, _, _, _) }

  /** Gets the value, if it fits in an `int`. */
  int getIntValue() { int_values(this, result) }

  /** Gets a use. */
  EnumConstantAccess getAnAccess() { enum_accesses(result, this) }
}
