mod acls;
mod decisions;
mod drafts;
mod limits;
mod scan;
