-- For wrk: asks for everything about one of the catalogue's 22,000 thesaurus terms, another each time.
local requests, turn = {}, 0

function init(arguments)
  local headers = { Accept = "application/sparql-results+json" }
  for term = 0, 21999 do
    local query = "SELECT%20%3Fp%20%3Fo%20%7B%3Chttp%3A%2F%2Fbench.example%2Fterm%2F" .. term * 7919 % 22000 .. "%3E%20%3Fp%20%3Fo%7D"
    requests[term] = wrk.format("GET", "/sparql?query=" .. query .. "&" .. (arguments[1] or ""), headers)
  end
end

function request()
  turn = (turn + 1) % 22000
  return requests[turn]
end
