import util.Numbers
import util.Numbers::Extra
import util.Secret as Secret

int shadowed() { result = 2 }

select word(), extra(), Secret::secret(), shadowed()
