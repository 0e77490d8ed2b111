-- Fibonacci's numbers and binomial coefficients, by plain recursion.
local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

local function combinations(n, k)
  if k == 0 or k == n then return 1 end
  return combinations(n - 1, k - 1) + combinations(n - 1, k)
end

io.write(fibonacci(31), ' ', combinations(23, 11))
