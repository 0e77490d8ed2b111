-- Drives the plugin in a real Neovim, as its whole configuration. `make test-nvim` runs it.
local here = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h')
vim.opt.runtimepath = { vim.fn.fnamemodify(here, ':h'), vim.env.VIMRUNTIME }
vim.opt.packpath = { vim.env.VIMRUNTIME }
vim.opt.showmode = false
vim.opt.shortmess:append('FW')

local folder = vim.fn.tempname() .. '/mis prácticas'
local T, tests = {}, {}

function T.test(name, body)
  table.insert(tests, { name = name, body = body })
end

function T.equal(got, want)
  if not vim.deep_equal(got, want) then
    error(('got %s, want %s'):format(vim.inspect(got), vim.inspect(want)), 2)
  end
end

-- Waits until a function gives a value.
function T.eventually(get, want)
  vim.wait(tonumber(vim.env.IPE_PATIENCE or 120) * 1000, function()
    return vim.deep_equal(get(), want)
  end, 10)
  T.equal(get(), want)
end

-- Writes a file, and returns its path.
function T.write(name, text)
  local path = folder .. '/' .. name
  vim.fn.mkdir(vim.fn.fnamemodify(path, ':h'), 'p')
  if text then
    vim.fn.writefile(vim.split(text, '\n'), path, 'b')
  end
  return path
end

-- Opens a file: a new one, if there is no text. With a dialect, it waits until the server has said so.
function T.open(name, text, dialect)
  vim.cmd('silent edit! ' .. vim.fn.fnameescape(T.write(name, text)))
  if dialect then
    T.eventually(T.dialect, dialect)
  end
end

function T.dialect()
  return (vim.b.ipe_dialect or {}).name
end

function T.text()
  return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), '\n')
end

-- Returns the buffer's highlighted pieces, as "Group:text".
function T.pieces()
  local all = {}
  for number, line in ipairs(vim.api.nvim_buf_get_lines(0, 0, -1, true)) do
    local last
    for column = 1, #line do
      local group = vim.fn.synIDattr(vim.fn.synID(number, column, 0), 'name'):sub(4)
      if group ~= '' and group ~= 'Name' then
        local at = group == last and #all or #all + 1
        all[at] = (all[at] or group .. ':') .. line:sub(column, column)
      end
      last = group
    end
  end
  return table.concat(all, ' | ')
end

function T.keys(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'mtx', false)
end

local function run()
  for _, file in ipairs(vim.fn.glob(here .. '/*_test.lua', false, true)) do
    assert(loadfile(file))(T)
  end
  local failures = 0
  for _, test in ipairs(tests) do
    vim.v.errmsg = ''
    local ok, err = xpcall(function()
      test.body()
      T.equal(vim.v.errmsg, '')
    end, debug.traceback)
    io.stdout:write(ok and 'ok    ' or 'FAIL  ', test.name, ok and '\n' or '\n' .. err .. '\n')
    failures = failures + (ok and 0 or 1)
    vim.cmd('silent only!')
  end
  return #tests > 0 and failures == 0
end

vim.api.nvim_create_autocmd('VimEnter', {
  callback = vim.schedule_wrap(function()
    local ok, passed = pcall(run)
    io.stdout:write(ok and '' or passed .. '\n')
    vim.cmd(ok and passed and 'qall!' or 'cquit')
  end),
})
