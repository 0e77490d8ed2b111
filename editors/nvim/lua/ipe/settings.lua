-- The user's settings, in g:ipe, and what follows from them.
local M = {}

function M.get()
  return type(vim.g.ipe) == 'table' and vim.g.ipe or {}
end

-- Returns the language of messages: 'es' or 'en'.
function M.language()
  local tag = M.get().language or vim.env.IPE_LANG or 'es'
  return (tag == 'auto' and vim.v.lang or tag):match('^en') or 'es'
end

-- Picks one of a message's two texts, and fills it in.
function M.t(spanish, english, ...)
  return (M.language() == 'es' and spanish or english):format(...)
end

-- In an archive and in a checkout, bin/ is beside editors/.
local beside = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':p:h:h:h:h:h') .. '/bin'

-- Returns the path of one of the three programs, or else nil and what to do about it.
function M.tool(name)
  local folder = M.get().toolsFolder
  local places = { beside .. '/' .. name, name }
  if folder then
    places = { vim.fn.fnamemodify(folder, ':p') .. '/' .. name }
  end
  for _, place in ipairs(places) do
    if vim.fn.executable(place) == 1 then
      return vim.fn.exepath(place)
    end
  end
  return nil,
    M.t(
      'No se encuentra «%s». Añade su carpeta al PATH, o ponla en vim.g.ipe = { toolsFolder = … }.',
      'Cannot find `%s`. Add its folder to the PATH, or set it in vim.g.ipe = { toolsFolder = … }.',
      folder and places[1] or name
    )
end

return M
