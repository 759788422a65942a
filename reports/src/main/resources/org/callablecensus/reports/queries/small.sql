-- Speeds up a small result, where planning a query takes longer than running it. The views that
-- several queries read are copied once, and the optimizers that cost more than they save are turned
-- off.
SET disabled_optimizers = 'join_order,statistics_propagation,compressed_materialization,common_subplan,join_filter_pushdown,column_lifetime';

CREATE OR REPLACE TEMP TABLE copied_callables AS FROM counted_callables;
CREATE OR REPLACE TEMP VIEW counted_callables AS FROM copied_callables;
CREATE OR REPLACE TEMP TABLE copied_callbacks AS FROM counted_callbacks;
CREATE OR REPLACE TEMP VIEW counted_callbacks AS FROM copied_callbacks;
CREATE OR REPLACE TEMP TABLE copied_calls AS FROM calls_with_tests;
CREATE OR REPLACE TEMP VIEW calls_with_tests AS FROM copied_calls;
