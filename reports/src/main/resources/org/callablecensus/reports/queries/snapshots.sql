-- Every snapshot, oldest first within its repository.
SELECT repository, as_of, revision, url, label, is_latest
FROM counted_snapshots
ORDER BY repository, as_of
