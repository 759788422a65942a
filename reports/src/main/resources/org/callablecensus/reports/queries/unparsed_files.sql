-- The files of the latest snapshots that could not be read or parsed.
SELECT repository, path, reason, message
FROM left_out_files JOIN counted_snapshots USING (repository, as_of)
WHERE is_latest AND reason NOT IN ('vendored', 'generated', 'duplicate', 'test')
ORDER BY repository, path
