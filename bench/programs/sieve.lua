-- The sieve of Eratosthenes, several times, keeping the primes in a list.
local n, primes = 500000, nil
for _ = 1, 8 do
  local is_prime = {}
  for i = 1, n do is_prime[i] = true end
  primes = {}
  for i = 2, n do
    if is_prime[i] then
      primes[#primes + 1] = i
      for j = i * i, n, i do is_prime[j] = false end
    end
  end
end
io.write(#primes)
