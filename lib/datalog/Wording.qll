/** Words for messages. */

/** Gets words such as "1 field" and "2 fields". */
bindingset[number, noun]
string quantity(int number, string noun) {
  if number = 1 then result = "1 " + noun else result = number + " " + noun + "s"
}
