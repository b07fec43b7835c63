-- Edits as a user would, and writes what it saw to seen.json.
local patience = 180000
local seen = {}

local function await(condition)
  assert(vim.wait(patience, condition), "Neovim waited in vain")
end

local function marked_text()
  await(function() return #vim.diagnostic.get(0) == 1 end)
  local mark = vim.diagnostic.get(0)[1]
  return vim.api.nvim_buf_get_text(0, mark.lnum, mark.col, mark.end_lnum, mark.end_col, {})[1]
end

vim.cmd.edit("slip.minifun")
seen.marked = marked_text()
vim.fn.search("totl")
vim.lsp.buf.code_action({ apply = true })
await(function() return #vim.diagnostic.get(0) == 0 end)

local client = vim.lsp.get_clients({ bufnr = 0 })[1]
local position = vim.lsp.util.make_position_params(0, client.offset_encoding)
seen.hover = client:request_sync("textDocument/hover", position, patience).result.contents.value

vim.lsp.buf.rename("sum")
await(function() return vim.fn.search("total", "n") == 0 end)
vim.lsp.buf.format({ timeout_ms = patience })
seen.edited = vim.api.nvim_buf_get_lines(0, 0, -1, true)

vim.cmd.edit("plain.c")
seen.clientsOfC = #vim.lsp.get_clients({ bufnr = 0 })
vim.cmd("set filetype=curly")
seen.markedInCurly = marked_text()

vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
