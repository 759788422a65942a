-- The snapshots that are counted on their own, oldest first within each repository.
SELECT repository, as_of, revision, url, label, is_latest, method_version, date_is_guess,
  series_length, is_listed, tally_id, link_prefix, link_anchor, package_version
FROM counted_snapshots
WHERE is_latest OR is_listed
ORDER BY repository, as_of
