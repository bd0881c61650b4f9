import util.Numbers

select secret()
