from jinja_live.templating import built_ins

globals().update(built_ins('filter', 'human_to_bytes bytes_to_human=human_readable'))
