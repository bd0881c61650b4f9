import util.Nowhere

select fromNowhere()
