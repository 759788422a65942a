-- The versions of the method that counted the snapshots, each with its first and last date.
SELECT method_version, min(as_of) AS first_date, max(as_of) AS last_date
FROM snapshots
GROUP BY ALL
ORDER BY ALL
